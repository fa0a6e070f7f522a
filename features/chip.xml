<?xml version="1.0" encoding="UTF-8"?>
<!-- The site's build makes this feature for each bundle that offers a chip and is not in the core feature. -->
<feature id="@BUNDLE@.feature" label="Camera Lab: @CHIP@" version="@VERSION@" provider-name="camlab">
  <description>@DESCRIPTION@</description>
  <license>Licensed under the Apache License, Version 2.0.</license>

  <requires>
    <import feature="org.camlab.core.feature" version="@VERSION@" match="compatible"/>
  </requires>
  <plugin id="@BUNDLE@"/>
</feature>
