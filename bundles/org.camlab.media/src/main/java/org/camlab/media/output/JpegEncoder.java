package org.camlab.media.output;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.camlab.chip.api.Frame;

/** Grey JPEG, for viewing. Deeper codes are scaled to its 8 bits. */
final class JpegEncoder {
    private static final float QUALITY = 0.92f;
    /** Where the JFIF segment gives the pixels per unit across, and then down. */
    private static final int DENSITY_AT = 14;

    private static final int DENSITY_DOWN = 6000;

    private JpegEncoder() {}

    static byte[] encode(Frame frame, double pixelAspect) {
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_BYTE_GRAY);
        byte[] samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int top = (1 << frame.bits()) - 1;
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                samples[y * frame.width() + x] = (byte) ((frame.at(x, y) * 255 + top / 2) / top);
            }
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam how = writer.getDefaultWriteParam();
            how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            how.setCompressionQuality(QUALITY);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), how);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        byte[] file = bytes.toByteArray();
        long across = Math.max(1, Math.min(Character.MAX_VALUE, Math.round(DENSITY_DOWN / pixelAspect)));
        return ByteBuffer.wrap(file)
                .putChar(DENSITY_AT, (char) across)
                .putChar(DENSITY_AT + 2, (char) DENSITY_DOWN)
                .array();
    }
}
