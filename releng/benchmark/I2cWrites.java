import java.util.List;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;

/** Prints the microseconds that a write to a DSP's register takes: as raw bytes, and then as a key of the lab. */
public class I2cWrites {
    private static final int WRITES = 50_000;

    public static void main(String[] arguments) {
        try (Camera camera = Labs.start("cctv-eia")) {
            time(value -> camera.host().i2cWrite(0x1F, List.of(0x24, value)));
            time(value -> camera.set("cxd3152.registers.PED", Integer.toString(value)));
        }
    }

    /** The first half of the writes warms the compiler up. */
    private static void time(java.util.function.IntConsumer write) {
        long start = 0;
        for (int i = -WRITES; i < WRITES; i++) {
            start = i == 0 ? System.nanoTime() : start;
            write.accept(i & 0x3F);
        }
        System.out.println((System.nanoTime() - start) / 1000.0 / WRITES);
    }
}
