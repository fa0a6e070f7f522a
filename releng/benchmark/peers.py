"""The programs that camlab's speed is compared with. Unless it says otherwise, each gives millions a CPU second, on one core."""
import os
import time
from pathlib import Path

import numpy as np

from timing import HEIGHT, PIXELS, WIDTH, rate, run

TEST_VIDEO = f"testsrc2=s={WIDTH}x{HEIGHT}:r=30000/1001,format=gray"


def test_video(path, frames, *options):
    run("ffmpeg", "-nostdin", "-v", "error", "-y", "-f", "lavfi", "-i", TEST_VIDEO, "-frames:v", frames, *options, path)
    return path


class NumpyChain:
    """The whole chain, simplified and vectorised, in float32 and a field at a time: the baseline."""

    def __init__(self):
        f4, columns = np.float32, WIDTH + 16
        random = np.random.default_rng(1)
        y, x = np.mgrid[:HEIGHT, :columns]
        squares = ((x >> 5) + (y >> 5)) & 1
        self.scene = ((.02 + .6 * x / WIDTH + .3 * squares + .05 * random.random((HEIGHT, columns))) * (x < WIDTH)).astype(f4)
        self.prnu = (1 + .01 * random.standard_normal((HEIGHT, columns))).astype(f4)
        self.dark = (5 + 10 * random.random((HEIGHT, columns))).astype(f4)
        i = np.arange(16384)
        self.adc = np.clip(np.floor(i / 4 + 1.5 * np.sin(i * np.pi / 16384) + .3 * np.sin((i >> 2) * 1.7)), 0, 4095).astype(f4)
        self.gamma = np.minimum(255, np.rint(255 * (np.arange(4096) / 3800) ** .45)).astype(np.uint8)
        self.sync = np.where(np.arange(910) < 67, 8, 120).astype(np.int16)
        self.picture = np.empty((HEIGHT, WIDTH), np.uint8)
        self.composite = np.empty((525, 910), np.int16)
        self.clamp = 0.

    def field(self, number):
        f4, parity, random = np.float32, number & 1, np.random.default_rng([7, number])
        charge = self.scene[parity::2] * self.prnu[parity::2] * f4(15000) + self.dark[parity::2]
        charge = np.minimum(charge + np.sqrt(charge + f4(144)) * random.standard_normal(charge.shape, f4), f4(16000))
        analog = charge * f4(.98) + f4(1000) + f4(5) * random.standard_normal(charge.shape, f4)
        clamps = np.empty((HEIGHT // 2, 1), f4)
        for line, black in enumerate(analog[:, WIDTH:].mean(axis=1).tolist()):
            clamps[line] = self.clamp
            self.clamp += ((black - self.clamp) / 4 - 240) * .25
        codes = self.adc.take(np.clip(analog[:, :WIDTH] - clamps + f4(.5), 0, 16383).astype(np.int32))
        padded = np.pad((codes - f4(240)) * f4(1.05), 1, "edge")
        centre = padded[1:-1, 1:-1]
        detail = (centre * f4(1.6) - (padded[1:-1, :-2] + padded[1:-1, 2:]) * f4(.5)
                  - (padded[:-2, 1:-1] + padded[2:, 1:-1]) * f4(.3))
        out = self.gamma.take(np.clip(centre + detail - np.clip(detail, -12, 12) + f4(.5), 0, 4095).astype(np.int32))
        self.picture[parity::2] = out
        top = parity * 263
        self.composite[top:top + 263] = self.sync
        self.composite[top:top + 247, 128:896] = (out.astype(np.int32) * 260 >> 8) + 141


def numpy_chain():
    chain, fields = NumpyChain(), 80
    for number in range(10):
        chain.field(number)
    start = time.process_time()
    for number in range(fields):
        chain.field(number)
    seconds = time.process_time() - start
    assert 175 < chain.picture.mean() < 183, "the NumPy chain no longer makes its picture"
    return fields / 2 * PIXELS / seconds / 1e6


def ffmpeg_filter(folder):
    """These filters take no grey, so they get the format with the least chroma, and filter only luma."""
    clip = test_video(folder / "filter.nut", 30, "-pix_fmt", "yuv410p", "-c:v", "rawvideo")
    return rate(lambda frames: [
        "ffmpeg", "-nostdin", "-v", "error", "-threads", 1, "-filter_threads", 1, "-stream_loop", -1, "-i", clip, "-frames:v", frames,
        "-vf", "noise=c0s=8:c0f=t,unsharp=3:3:1:3:3:0,lutyuv=y='gammaval(0.45)'", "-threads", 1, "-f", "null", "-"], 30, 630).cpu


def colour_clip(path: Path) -> None:
    """20 s of moving colour, as a phone would store it."""
    run("ffmpeg", "-nostdin", "-v", "error", "-y", "-f", "lavfi", "-i", "testsrc2=s=1920x1080:r=30:d=20", "-c:v", "libx264",
        "-preset", "veryfast", "-pix_fmt", "yuv420p", path, cores=2)


def ffmpeg_footage(clip: Path) -> float:
    """Seconds by the clock, on two cores, for a CCTV look from plain filters."""
    filters = ("crop=1440:1080,scale=768:494:flags=area,format=yuv420p,noise=c0s=8:c0f=t,unsharp=3:3:1,"
               "lutyuv=y=gammaval(0.9):u=128:v=128")
    return run("ffmpeg", "-nostdin", "-v", "error", "-i", clip, "-vf", filters, "-f", "yuv4mpegpipe", "-", cores=2).wall


def hacktv(folder):
    """525 lines of baseband without colour. The output must be a file: hacktv's default is a radio."""
    samples, seconds = [], []
    for frames in (30, 330):
        clip, output = test_video(folder / "tv.nut", frames, "-c:v", "rawvideo"), folder / "tv.bin"
        seconds.append(run("hacktv", "-o", f"file:{output}", "-t", "int16", "-m", "ntsc", "--nocolour", "--noaudio",
                           "-s", 14318182, f"ffmpeg:{clip}").cpu)
        samples.append(output.stat().st_size / 2)
        os.remove(output)
    return (samples[1] - samples[0]) / (seconds[1] - seconds[0]) / 1e6
