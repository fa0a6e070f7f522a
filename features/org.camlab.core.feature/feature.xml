<?xml version="1.0" encoding="UTF-8"?>
<!-- All but the chips that have a feature of their own. The site's build gives each plugin its exact version. -->
<feature id="org.camlab.core.feature" label="Camera Lab Core" version="@VERSION@" provider-name="camlab">
  <description>The bench, the editors, the sensors and the EEPROM. A lab also needs a front end: the default lab takes the CXD3152's.</description>
  <license>Licensed under the Apache License, Version 2.0.</license>

  <plugin id="org.camlab.board.api"/>
  <plugin id="org.camlab.bus.api"/>
  <plugin id="org.camlab.capture"/>
  <plugin id="org.camlab.chip.api"/>
  <plugin id="org.camlab.chip.ccd"/>
  <plugin id="org.camlab.chip.eeprom"/>
  <plugin id="org.camlab.cli"/>
  <plugin id="org.camlab.doc"/>
  <plugin id="org.camlab.io"/>
  <plugin id="org.camlab.lab"/>
  <plugin id="org.camlab.loop"/>
  <plugin id="org.camlab.measure"/>
  <plugin id="org.camlab.media"/>
  <plugin id="org.camlab.pipeline"/>
  <plugin id="org.camlab.scaffold"/>
  <plugin id="org.camlab.shell"/>
  <plugin id="org.camlab.stage.optics"/>
  <plugin id="org.camlab.stage.video"/>
  <plugin id="org.camlab.ui"/>
  <plugin id="org.camlab.ui.eclipse"/>

  <plugin id="com.fasterxml.jackson.core.jackson-annotations"/>
  <plugin id="com.fasterxml.jackson.core.jackson-core"/>
  <plugin id="com.fasterxml.jackson.core.jackson-databind"/>
  <plugin id="picocli"/>
  <plugin id="org.apache.felix.gogo.command"/>
  <plugin id="org.apache.felix.gogo.runtime"/>
  <plugin id="org.apache.felix.gogo.shell"/>
  <plugin id="org.jline"/>
</feature>
