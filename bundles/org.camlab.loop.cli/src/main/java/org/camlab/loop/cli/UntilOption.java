package org.camlab.loop.cli;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Gives an option all the words up to the next option, which camlab's parser would otherwise take too. */
public final class UntilOption implements IParameterConsumer {
    /** For picocli. */
    public UntilOption() {}

    @Override
    @SuppressWarnings("JdkObsolete") // The stack is picocli's.
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
        List<String> values = option.getValue();
        while (!words.isEmpty() && !words.peek().startsWith("-")) {
            values.add(words.pop());
        }
    }
}
