// A timing generator that boots an HD49338, clocks one frame out of the sensor, and saves it as captured.pgm.
//   camlab hdl progressive --from-power-on --source capture_frame.v --raw tap.pgm
`timescale 1ns / 100ps

module capture_frame;
  // The sensor's lines: dummy, black, effective and black pixels, and then idle clocks.
  localparam WIDTH = 640, HEIGHT = 480;
  localparam FIRST_PIXEL = 16 + 4, REAR_BLACK = FIRST_PIXEL + WIDTH, READOUT = REAR_BLACK + 28, CLOCKS = READOUT + 72;
  localparam BLACK_LINES = 2;
  // A pixel is on the data pins from the 12th rise of ADCLK after its sample.
  localparam PIPELINE = 12;
  // How many lines the black loop is given before the frame.
  localparam SETTLING_LINES = 200;
  localparam [9:0] GAIN = 256;

  reg tick = 0, adclk = 0, spblk = 1, spsig = 1;
  reg hd = 0, vd = 1, obp = 1, pblk = 0;
  reg cs = 1, sck = 0, sdata = 0;
  wire [11:0] d;

  model_sensor ccd (.HD(hd), .VD(vd));
  model_hd49338 afe (.ADCLK(adclk), .SPBLK(spblk), .SPSIG(spsig), .OBP(obp), .PBLK(pblk),
                     .CS(cs), .SCK(sck), .SDATA(sdata), .D(d));

  // One pixel at 20 MHz. Each sampling pulse lasts a quarter of it, and ADCLK rises clear of both.
  always begin
    tick = 1;
    #8.5 spblk = 0;
    #4.0 adclk = 1;
    #8.5 spblk = 1;
    tick = 0;
    #8.5 spsig = 0;
    #8.0 adclk = 0;
    #4.5 spsig = 1;
    #8.0;
  end

  // x is the pixel that the next tick begins, and line counts from the first one after VD.
  integer x = CLOCKS - 1, line = HEIGHT + BLACK_LINES;
  always @(posedge tick) begin
    x <= x == CLOCKS - 1 ? 0 : x + 1;
    hd <= x < READOUT;
    pblk <= x < READOUT;
    obp <= !(x >= REAR_BLACK + 2 && x < REAR_BLACK + 22);
    if (x == 0) line <= vd ? line + 1 : -1;
  end

  // Sends a word between two lines' pixels, lowest bit first, at 5 MHz.
  task send(input [15:0] word);
    integer i;
    begin
      @(negedge hd) cs = 0;
      for (i = 0; i < 16; i = i + 1) begin
        sdata = word[i];
        #100 sck = 1;
        #100 sck = 0;
      end
      #50 cs = 1;
    end
  endtask

  // A rise of ADCLK latches what the rise before has put out. By then x has moved on by one.
  integer file;
  wire signed [31:0] column = x - 2 - PIPELINE - FIRST_PIXEL;
  always @(posedge adclk)
    if (line >= BLACK_LINES && line < BLACK_LINES + HEIGHT && column >= 0 && column < WIDTH) $fwrite(file, "%0d\n", d);

  initial begin
    file = $fopen("captured.pgm", "w");
    $fwrite(file, "P2 %0d %0d 4095\n", WIDTH, HEIGHT);

    #1_000_000 send(16'h104A);  // REG2: reset, low power, black at 128
    #2_000_000 send(16'h904A);  // the same out of reset, which starts a calibration of 40000 clocks
    #2_100_000 send({3'b000, GAIN, 3'd0});
    send(16'h0101);  // REG1: SHA_fsel = 1
    send(16'h9003);  // REG3: its fixed bits
    repeat (SETTLING_LINES) @(negedge hd);

    vd = 0;
    @(negedge hd) vd = 1;
    repeat (BLACK_LINES + HEIGHT + 1) @(negedge hd);
    $fclose(file);
    $display("captured %0d x %0d pixels", WIDTH, HEIGHT);
    $finish;
  end
endmodule
