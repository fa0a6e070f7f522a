"""Stores a raised black level in the camera's EEPROM, and resets the DSP so that it boots with it.

camlab attach -o booted.png -- python3 program_eeprom.py
"""

import errno
import os
import time

from smbus2 import SMBus

DSP = 0x1F
EEPROM = 0x50
PED = 0x24
REGRES = 0x00


def wait_until_written(bus: SMBus) -> None:
    """The EEPROM acknowledges nothing until its write has ended."""
    while True:
        try:
            bus.read_byte(EEPROM)
            return
        except OSError as error:
            if error.errno != errno.ENXIO:
                raise
            time.sleep(0.001)


def main() -> None:
    with SMBus(int(os.environ.get("CAMLAB_I2C_BUS", "1"))) as bus:
        # The DSP boots from pairs of a register's address and its value.
        bus.write_i2c_block_data(EEPROM, 0, [PED, 0x3F])
        wait_until_written(bus)
        print("EEPROM:", bytes(bus.read_i2c_block_data(EEPROM, 0, 4)).hex(" "))
        bus.write_byte_data(DSP, REGRES, 0)
        bus.write_byte_data(DSP, REGRES, 1)
        # It is the bus's master while it boots.
        time.sleep(0.02)


if __name__ == "__main__":
    main()
