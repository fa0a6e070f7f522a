#!/bin/sh
# Mirrors the picture with the tools that you would use on a real board.
#   camlab attach -o mirror.png -- sh mirror.sh
set -e
PATH=$PATH:/usr/sbin
bus=${CAMLAB_I2C_BUS:-1}
dsp=0x1f

i2cdetect -y "$bus"
i2cset -y "$bus" $dsp 0x9b 0x03 # MIRROR: the register, not the pin, decides; and it is on
