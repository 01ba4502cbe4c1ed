<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mwt.feature" label="MWT gadget editor" version="BUNDLE_VERSION" provider-name="mwt">
  <description>Edits, checks and draws the gadgets of hardness proofs for minimum-weight triangulation.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0. The libraries inside the plug-in keep their own licences: see NOTICE and the folder licenses in it.</license>
  <plugin id="org.mwt.dsl.ui" version="BUNDLE_VERSION"/>
</feature>
