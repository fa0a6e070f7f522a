<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.camlab.feature" version="0.0.0">
    <category name="org.camlab"/>
  </feature>
  <iu>
    <query><expression type="match">id ~= /org.camlab.*.feature.feature.group/</expression></query>
    <category name="org.camlab.parts"/>
  </iu>
  <category-def name="org.camlab" label="Camera Lab"/>
  <category-def name="org.camlab.parts" label="Camera Lab, chip by chip"/>
</site>
