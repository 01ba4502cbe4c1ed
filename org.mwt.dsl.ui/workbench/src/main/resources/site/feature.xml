<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mwt.feature" label="MWT gadget editor" version="${project.version}" provider-name="mwt">
  <description>Edits, checks and draws the gadgets of hardness proofs for minimum-weight triangulation.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0. The libraries inside the plug-in keep their own licences.</license>
  <plugin id="org.mwt.dsl.ui" version="${project.version}"/>
</feature>
