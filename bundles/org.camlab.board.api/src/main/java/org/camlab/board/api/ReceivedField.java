package org.camlab.board.api;

/** A field as it reaches the monitor, after the video stages. It is worked out when it is first asked for. */
public interface ReceivedField {
    /** Any line in IRE, from the leading edge of its sync, with as many samples as the DAC gives it. */
    void composite(int line, float[] out);

    /** An effective line as the monitor shows it, with what blanking covers in black: 0 is 7.5 IRE and 255 is 100 IRE. */
    void picture(int line, byte[] out, int offset);
}
