<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="MWT Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="MWT Workbench"/>
      <property name="aboutText" value="A workbench for the geometry of hardness proofs, version ${project.version}"/>
      <property name="windowImages" value="platform:/plugin/org.mwt.dsl.ui/icons/gadget.png,platform:/plugin/org.mwt.dsl.ui/icons/gadget@2x.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>
  <!-- Under Eclipse's own ids, so that its bundles add their colours to the dark theme. -->
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.eclipse.e4.ui.css.theme.e4_default" label="Light" basestylesheeturi="themes/light.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_dark" label="Dark" basestylesheeturi="themes/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.mwt.workbench.product.ManualHelp"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.mwt.workbench.product.FirstStart"/>
  </extension>
</plugin>
