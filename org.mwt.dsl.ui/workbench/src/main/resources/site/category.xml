<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="mwt" label="MWT"/>
  <feature id="org.mwt.feature" version="BUNDLE_VERSION">
    <category name="mwt"/>
  </feature>
</site>
