package org.camlab.capture.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class ByteScannerTest {
    @Property(seed = "1", tries = 500)
    void readsDigitsAsTheJdkDoes(@ForAll @CharRange(from = '0', to = '9') @StringLength(max = 20) String digits) {
        assertThat(scanner("#" + digits).decimal(1, 1 + digits.length()))
                .isEqualTo(digits.isEmpty() || digits.length() > 18 ? -1 : Long.parseLong(digits));
    }

    @Property(seed = "1")
    void refusesAnyOtherByteAtAnyPlace(@ForAll @IntRange(max = 255) int other, @ForAll @IntRange(max = 17) int place) {
        StringBuilder text = new StringBuilder("123456789012345678");
        text.setCharAt(place, (char) other);
        assertThat(scanner(text.toString()).decimal(0, 18) >= 0).isEqualTo(other >= '0' && other <= '9');
    }

    @Property(seed = "1", tries = 500)
    void findsTheEndOfAWordWithinItsReach(
            @ForAll @CharRange(from = '!', to = 0xFF) @StringLength(max = 20) String word,
            @ForAll @IntRange(max = ' ') int after) {
        assertThat(scanner(" " + word + (char) after).wordEnd(1))
                .isEqualTo(1 + Math.min(word.length(), ByteScanner.REACH));
    }

    private static ByteScanner scanner(String text) {
        return new ByteScanner((text + "7".repeat(ByteScanner.REACH)).getBytes(StandardCharsets.ISO_8859_1));
    }
}
