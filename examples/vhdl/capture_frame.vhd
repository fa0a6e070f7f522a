-- A timing generator that boots an HD49338, clocks one frame out of the sensor, and saves it as captured.pgm.
--   camlab hdl progressive --from-power-on --source capture_frame.vhd --raw tap.pgm
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity capture_frame is
end entity;

architecture bench of capture_frame is
  -- The sensor's lines: dummy, black, effective and black pixels, and then idle clocks.
  constant WIDTH : natural := 640;
  constant HEIGHT : natural := 480;
  constant FIRST_PIXEL : natural := 16 + 4;
  constant REAR_BLACK : natural := FIRST_PIXEL + WIDTH;
  constant READOUT : natural := REAR_BLACK + 28;
  constant CLOCKS : natural := READOUT + 72;
  constant BLACK_LINES : natural := 2;
  -- A pixel is on the data pins from the 12th rise of ADCLK after its sample.
  constant PIPELINE : natural := 12;
  -- How many lines the black loop is given before the frame.
  constant SETTLING_LINES : natural := 200;
  constant GAIN : natural := 256;

  signal tick, adclk, hd, pblk, sck, sdata : std_logic := '0';
  signal spblk, spsig, vd, obp, cs : std_logic := '1';
  signal d : std_logic_vector(11 downto 0);
  -- x is the pixel that the next tick begins, and row counts from the first line after VD.
  signal x : natural := CLOCKS - 1;
  signal row : integer := HEIGHT + BLACK_LINES;
  file picture : text open write_mode is "captured.pgm";
begin
  ccd : entity work.model_sensor port map (HD => hd, VD => vd);
  afe : entity work.model_hd49338
    port map (ADCLK => adclk, SPBLK => spblk, SPSIG => spsig, OBP => obp, PBLK => pblk,
              CS => cs, SCK => sck, SDATA => sdata, D => d);

  -- One pixel at 20 MHz. Each sampling pulse lasts a quarter of it, and ADCLK rises clear of both.
  pixel : process
  begin
    tick <= '1', '0' after 21 ns;
    spblk <= '0' after 8.5 ns, '1' after 21 ns;
    adclk <= '1' after 12.5 ns, '0' after 37.5 ns;
    spsig <= '0' after 29.5 ns, '1' after 42 ns;
    wait for 50 ns;
  end process;

  pulses : process (tick)
  begin
    if rising_edge(tick) then
      x <= (x + 1) mod CLOCKS;
      hd <= '1' when x < READOUT else '0';
      pblk <= '1' when x < READOUT else '0';
      obp <= '0' when x >= REAR_BLACK + 2 and x < REAR_BLACK + 22 else '1';
      if x = 0 then
        row <= row + 1 when vd = '1' else -1;
      end if;
    end if;
  end process;

  -- A rise of ADCLK latches what the rise before has put out. By then x has moved on by one.
  latch : process (adclk)
    variable column : integer;
  begin
    column := x - 2 - PIPELINE - FIRST_PIXEL;
    if rising_edge(adclk) and row >= BLACK_LINES and row < BLACK_LINES + HEIGHT and column >= 0 and column < WIDTH then
      write(picture, integer'image(to_integer(unsigned(d))) & LF);
    end if;
  end process;

  control : process
    -- Sends a word between two lines' pixels, lowest bit first, at 5 MHz.
    procedure send(word : std_logic_vector(15 downto 0)) is
    begin
      wait until falling_edge(hd);
      cs <= '0';
      for i in 0 to 15 loop
        sdata <= word(i);
        sck <= '1' after 100 ns, '0' after 200 ns;
        wait for 200 ns;
      end loop;
      wait for 50 ns;
      cs <= '1';
    end procedure;

    procedure lines(count : natural) is
    begin
      for i in 1 to count loop
        wait until falling_edge(hd);
      end loop;
    end procedure;
  begin
    write(picture, "P2 " & integer'image(WIDTH) & " " & integer'image(HEIGHT) & " 4095" & LF);

    wait for 1 ms;
    send(x"104A"); -- REG2: reset, low power, black at 128
    wait for 2 ms;
    send(x"904A"); -- the same out of reset, which starts a calibration of 40000 clocks
    wait for 2.1 ms;
    send(std_logic_vector(to_unsigned(8 * GAIN, 16)));
    send(x"0101"); -- REG1: SHA_fsel = 1
    send(x"9003"); -- REG3: its fixed bits
    lines(SETTLING_LINES);

    vd <= '0';
    lines(1);
    vd <= '1';
    lines(BLACK_LINES + HEIGHT + 1);
    file_close(picture);
    write(output, "captured " & integer'image(WIDTH) & " x " & integer'image(HEIGHT) & " pixels" & LF);
    std.env.finish;
  end process;
end architecture;
