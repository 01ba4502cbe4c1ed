<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.mwt.dsl.ui.source" name="MWT source" base-type="org.eclipse.core.runtime.text" file-extensions="mwt" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.mwt.dsl.ui.source" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.mwt.dsl.ui.source" icon="icons/gadget.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.Squiggles"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.SyntaxColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.FixProposals"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.mwt.dsl.ui.hover" contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.mwt.dsl.ui.source" class="org.mwt.dsl.ui.editor.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.mwt.dsl.ui.definitions" name="MWT definition" targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.mwt.dsl.ui.editor.Definitions"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.mwt.dsl.ui.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Commands. Their context is active while the focus is in an MWT file. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.mwt.dsl.ui.editing" name="Editing MWT source" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.mwt.dsl.ui.editing">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.extension" value="mwt"/>
        </adapt>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.mwt.dsl.ui.commands" name="MWT"/>
    <command id="org.mwt.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.editor.ToggleComment"/>
    <command id="org.mwt.dsl.ui.format" name="Format" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.editor.FormatHandler"/>
    <command id="org.mwt.dsl.ui.rename" name="Rename…" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.editor.RenameCommand"/>
    <command id="org.mwt.dsl.ui.addNature" name="Convert to MWT Project" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.project.AddNature"/>
    <command id="org.mwt.dsl.ui.quickOutline" name="Quick Outline" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.editor.PlaceList"/>
    <command id="org.mwt.dsl.ui.tune" name="Tune Piece…" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.tuning.TuneHandler"/>
    <command id="org.mwt.dsl.ui.prove" name="Prove Library" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.views.ProveHandler"/>
    <command id="org.mwt.dsl.ui.solve" name="Solve" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.jobs.SolveHandler"/>
    <command id="org.mwt.dsl.ui.decode" name="Decode" categoryId="org.mwt.dsl.ui.commands" defaultHandler="org.mwt.dsl.ui.jobs.SolveHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.mwt.dsl.ui.editor.PlaceList">
      <activeWhen>
        <with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.mwt.dsl.ui.editing"/></iterate></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.mwt.dsl.ui.quickOutline" contextId="org.mwt.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.mwt.dsl.ui.toggleComment" contextId="org.mwt.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.mwt.dsl.ui.format" contextId="org.mwt.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.mwt.dsl.ui.rename" contextId="org.mwt.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.mwt.dsl.ui.menu" label="MWT" mnemonic="M">
        <command commandId="org.mwt.dsl.ui.tune"/>
        <command commandId="org.mwt.dsl.ui.prove"/>
        <separator name="points" visible="true"/>
        <command commandId="org.mwt.dsl.ui.solve"/>
        <command commandId="org.mwt.dsl.ui.decode"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.intro">
      <command commandId="org.eclipse.ui.views.showView" label="Welcome to MWT" icon="icons/gadget.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.mwt.dsl.ui.welcome"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <menu label="MWT">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.projectNature" value="org.mwt.dsl.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
        <command commandId="org.mwt.dsl.ui.solve"/>
        <command commandId="org.mwt.dsl.ui.decode"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.mwt.dsl.ui.toggleComment"><visibleWhen><reference definitionId="org.mwt.dsl.ui.editing"/></visibleWhen></command>
      <command commandId="org.mwt.dsl.ui.format"><visibleWhen><reference definitionId="org.mwt.dsl.ui.editing"/></visibleWhen></command>
      <command commandId="org.mwt.dsl.ui.rename"><visibleWhen><reference definitionId="org.mwt.dsl.ui.editing"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.mwt.dsl.ui.addNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.mwt.dsl.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Projects -->
  <extension point="org.eclipse.core.resources.natures" id="nature" name="MWT">
    <runtime><run class="org.mwt.dsl.ui.project.Nature"/></runtime>
    <builder id="org.mwt.dsl.ui.builder"/>
    <content-type id="org.mwt.dsl.ui.source"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="MWT builder">
    <builder hasNature="true"><run class="org.mwt.dsl.ui.project.Builder"/></builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="MWT Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <!-- Markers speak of the saved file. This type has no look, so the editor shows only live findings. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.mwt.dsl.ui.saved" markerType="org.mwt.dsl.ui.problem"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.mwt.dsl.ui.problem" class="org.mwt.dsl.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.mwt.dsl.ui.wizards" name="MWT"/>
    <wizard id="org.mwt.dsl.ui.newProject" name="MWT Project" project="true" category="org.mwt.dsl.ui.wizards" icon="icons/gadget.png" class="org.mwt.dsl.ui.project.NewProjectWizard">
      <description>Create a project with a piece and an assembly to start from.</description>
    </wizard>
    <wizard id="org.mwt.dsl.ui.newFile" name="MWT File" category="org.mwt.dsl.ui.wizards" icon="icons/piece.png" class="org.mwt.dsl.ui.project.NewFileWizard">
      <description>Create a module with an empty gadget.</description>
    </wizard>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.mwt.dsl.ui.views" name="MWT"/>
    <view id="org.mwt.dsl.ui.gadget" name="Gadget" category="org.mwt.dsl.ui.views" icon="icons/gadget.png" class="org.mwt.dsl.ui.views.GadgetView"/>
    <view id="org.mwt.dsl.ui.costTable" name="Cost table" category="org.mwt.dsl.ui.views" icon="icons/table.png" class="org.mwt.dsl.ui.views.CostTableView"/>
    <view id="org.mwt.dsl.ui.library" name="Library" category="org.mwt.dsl.ui.views" icon="icons/part.png" class="org.mwt.dsl.ui.views.LibraryView"/>
    <view id="org.mwt.dsl.ui.explanation" name="Explanation" category="org.mwt.dsl.ui.views" icon="icons/table.png" class="org.mwt.dsl.ui.views.ExplanationView"/>
    <view id="org.mwt.dsl.ui.proof" name="Proof" category="org.mwt.dsl.ui.views" icon="icons/formula.png" class="org.mwt.dsl.ui.views.ProofView"/>
    <view id="org.mwt.dsl.ui.welcome" name="Welcome" category="org.mwt.dsl.ui.views" icon="icons/gadget.png" class="org.mwt.dsl.ui.views.WelcomeView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.mwt.dsl.ui.perspective" name="MWT" icon="icons/gadget.png" class="org.mwt.dsl.ui.views.Perspective"/>
  </extension>
</plugin>
