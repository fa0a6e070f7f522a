<?xml version="1.0" encoding="UTF-8"?>
<!-- Everything. The site's build includes the core feature and each chip's. -->
<feature id="org.camlab.feature" label="Camera Lab" version="@VERSION@" provider-name="camlab">
  <description>A black-and-white CCD camera, simulated from light to video: a live bench with every chip, and editors for labs, captures and EEPROM dumps.</description>
  <license>Licensed under the Apache License, Version 2.0.</license>

  @INCLUDES@
</feature>
