"""The examples' timing generators, made to clock some fields of television size and to keep nothing."""

import re
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

# 240,000 clocks a field, as in EIA.
WIDTH, HEIGHT = 790, 260
LAB = ["progressive", "--set", f"custom.width={WIDTH}", "--set", f"custom.height={HEIGHT}"]

EMPTY_MODELS = """
module model_sensor (input HD, VD); endmodule
module model_hd49338 (input ADCLK, SPBLK, SPSIG, OBP, PBLK, CS, SCK, SDATA, output [11:0] D); assign D = 0; endmodule
"""


def changed(example: str, *pairs: tuple[str, str]) -> str:
    text = (EXAMPLES / example).read_text()
    for pattern, replacement in (("640", str(WIDTH)), ("480", str(HEIGHT)), *pairs):
        text, count = re.subn(pattern, replacement, text, flags=re.DOTALL)
        if count == 0:
            raise ValueError(f"{example} no longer has {pattern}")
    return text


def verilog(fields: int) -> str:
    return changed(
        "verilog/capture_frame.v",
        (r"integer file;", "integer sum = 0;"),
        (r'\$fwrite\(file, "%0d\\n", d\);', "sum <= sum + d;"),
        (r"file = \$fopen.*?(    vd = 0;.*?)\$fclose\(file\);", rf"repeat ({fields}) begin\n\1end"),
    )


def vhdl(fields: int) -> str:
    return changed(
        "vhdl/capture_frame.vhd",
        (r"file picture.*?;", "signal sum : unsigned(11 downto 0) := x\"000\";"),
        (r"write\(picture, integer.*?;", "sum <= sum + unsigned(d);"),
        (r"write\(picture, \"P2.*?(    vd <= '0';.*?)file_close\(picture\);", rf"for field in 1 to {fields} loop\n\1end loop;"),
    )
