-- What the models of the parts call. GHDL takes no long path for the library, so it is found by LD_LIBRARY_PATH.
library ieee;
use ieee.std_logic_1164.all;

package camlab_bridge is
  subtype pin_names is string(1 to 2048);
  subtype pin_levels is std_ulogic_vector(0 to 63);
  type step_times is array (0 to 1) of time;

  function padded(names : string) return pin_names;

  impure function camlab_model(names : pin_names; listening : integer) return integer;
  attribute foreign of camlab_model : function is "VHPIDIRECT libcamlab-ghdl.so camlab_vhdl_model";

  procedure camlab_step(number : integer; moment : time; count : integer; inputs : pin_levels;
                        outputs : inout pin_levels; times : inout step_times);
  attribute foreign of camlab_step : procedure is "VHPIDIRECT libcamlab-ghdl.so camlab_vhdl_step";
end package;

package body camlab_bridge is
  function padded(names : string) return pin_names is
    variable result : pin_names := (others => nul);
  begin
    result(1 to names'length) := names;
    return result;
  end function;

  impure function camlab_model(names : pin_names; listening : integer) return integer is
  begin
    report "the bridge to camlab is not loaded" severity failure;
    return 0;
  end function;

  procedure camlab_step(number : integer; moment : time; count : integer; inputs : pin_levels;
                        outputs : inout pin_levels; times : inout step_times) is
  begin
    report "the bridge to camlab is not loaded" severity failure;
  end procedure;
end package body;
