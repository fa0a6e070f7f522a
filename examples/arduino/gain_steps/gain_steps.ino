// Boots an HD49338 as its datasheet asks, and then steps its gain once a field, in vertical blanking.
// The chip is on the hardware SPI pins with CS on pin 10, and the timing generator's VD is on pin 2.
#include <SPI.h>

const uint8_t CS_PIN = 10;
const uint8_t VD_PIN = 2;

// A word has its register's number in its lowest three bits.
const uint16_t REG0_GAIN_SHIFT = 3;
const uint16_t REG1 = 1 | 1U << 8;            // SHA_fsel = 1
const uint16_t REG2 = 2 | 9U << 3 | 1U << 12; // black at 128, low power
const uint16_t REG2_RUN = 1U << 15;
const uint16_t REG3 = 3 | 36U << 10;          // its fixed bits

const uint16_t TOP_GAIN = 384;
const uint16_t GAIN_STEP = 32;

volatile bool blanking = false;
uint16_t gain = 0;

void send(uint16_t word) {
  SPI.beginTransaction(SPISettings(4000000, LSBFIRST, SPI_MODE0));
  digitalWrite(CS_PIN, LOW);
  SPI.transfer16(word);
  digitalWrite(CS_PIN, HIGH);
  SPI.endTransaction();
}

void vdFell() { blanking = true; }

void waitForBlanking() {
  blanking = false;
  while (!blanking) {}
}

void setup() {
  Serial.begin(115200);
  digitalWrite(CS_PIN, HIGH);
  pinMode(CS_PIN, OUTPUT);
  SPI.begin();
  attachInterrupt(digitalPinToInterrupt(VD_PIN), vdFell, FALLING);

  delayMicroseconds(1100); // the clocks must run for 1 ms first
  send(REG2);            // reset, for at least 2 ms
  delay(3);
  send(REG2 | REG2_RUN); // this starts a calibration of 40000 clocks
  delay(4);
  waitForBlanking();
  send(REG1);
  waitForBlanking();
  send(REG3);
  Serial.println("booted");
}

void loop() {
  waitForBlanking();
  if (gain < TOP_GAIN) {
    gain += GAIN_STEP;
    send(gain << REG0_GAIN_SHIFT);
    Serial.print("gain ");
    Serial.println(gain);
  }
}
