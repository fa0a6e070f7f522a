#!/bin/sh
# Builds a sketch for an Arduino Uno without the IDE: sh build.sh SKETCH.ino OUT.elf
# On Debian and Ubuntu it needs the packages gcc-avr, avr-libc and arduino-core-avr. Unlike the IDE, it does not declare
# a sketch's functions for it. ARDUINO_BUILD names a folder in which the core stays built from one run to the next.
set -e
avr=${ARDUINO_AVR:-/usr/share/arduino/hardware/arduino/avr}
build=${ARDUINO_BUILD:-$(mktemp -d)}
[ -n "$ARDUINO_BUILD" ] || trap 'rm -r "$build"' EXIT

cc() {
  avr-gcc -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10807 -DARDUINO_AVR_UNO -DARDUINO_ARCH_AVR \
    -DDECIMAL_DIG=__DECIMAL_DIG__ -Os -w -ffunction-sections -fdata-sections \
    -I"$avr/cores/arduino" -I"$avr/variants/standard" -I"$avr/libraries/Wire/src" -I"$avr/libraries/SPI/src" "$@"
}
cxx() { cc -std=gnu++11 -fpermissive -fno-exceptions -fno-threadsafe-statics "$@"; }

if [ ! -f "$build/core.a" ]; then
  for source in "$avr"/cores/arduino/*.[cS] "$avr"/libraries/Wire/src/utility/*.c; do
    cc -c "$source" -o "$build/${source##*/}.o"
  done
  for source in "$avr"/cores/arduino/*.cpp "$avr"/libraries/Wire/src/*.cpp "$avr"/libraries/SPI/src/*.cpp; do
    cxx -c "$source" -o "$build/${source##*/}.o"
  done
  avr-ar rcs "$build/core.a" "$build"/*.o
fi
cxx -include Arduino.h -x c++ "$1" -x none "$build/core.a" -Wl,--gc-sections -lm -o "$2"
