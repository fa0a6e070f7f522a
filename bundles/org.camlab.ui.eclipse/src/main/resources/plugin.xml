<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- A view's id ends in the name of its constant in org.camlab.ui.View. -->
  <extension point="org.eclipse.ui.views">
    <category id="org.camlab" name="Camera Lab"/>
    <view id="org.camlab.view.monitor" name="Monitor" icon="icons/monitor.png" category="org.camlab" class="org.camlab.ui.eclipse.LabPart"/>
    <view id="org.camlab.view.chain" name="Chain" icon="icons/chain.png" category="org.camlab" class="org.camlab.ui.eclipse.LabPart"/>
    <view id="org.camlab.view.registers" name="Registers" icon="icons/registers.png" category="org.camlab" class="org.camlab.ui.eclipse.LabPart"/>
    <view id="org.camlab.view.scope" name="Scope" icon="icons/scope.png" category="org.camlab" class="org.camlab.ui.eclipse.LabPart"/>
    <view id="org.camlab.view.bus" name="Bus" icon="icons/bus.png" category="org.camlab" class="org.camlab.ui.eclipse.LabPart"/>
    <view id="org.camlab.view.measure" name="Measure" icon="icons/scope.png" category="org.camlab" class="org.camlab.ui.eclipse.LabPart"/>
    <view id="org.camlab.view.timing" name="Timing" icon="icons/timing.png" category="org.camlab" class="org.camlab.ui.eclipse.LabPart"/>
    <view id="org.camlab.view.parts" name="Parts" icon="icons/parts.png" category="org.camlab" class="org.camlab.ui.eclipse.parts.PartsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.camlab.perspective" name="Camera Lab" icon="icons/lab.png" class="org.camlab.ui.eclipse.LabPerspective">
      <description>A live camera, with its chips, registers, waveforms and buses.</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.camlab.labFile" name="Camera Lab File" base-type="org.eclipse.core.runtime.text"
        file-patterns="*.lab.toml" default-charset="UTF-8" priority="high"/>
    <content-type id="org.camlab.capture" name="Logic Capture" file-extensions="sr,vcd"/>
    <content-type id="org.camlab.dump" name="EEPROM Dump" file-extensions="eeprom,i2cdump"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.camlab.editor" name="Lab File Editor" icon="icons/lab.png" default="true"
        class="org.camlab.ui.eclipse.editor.LabEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.camlab.labFile"/>
    </editor>
    <editor id="org.camlab.editor.capture" name="Timing Editor" icon="icons/timing.png" class="org.camlab.ui.eclipse.files.CaptureEditor">
      <contentTypeBinding contentTypeId="org.camlab.capture"/>
    </editor>
    <editor id="org.camlab.editor.dump" name="EEPROM Editor" icon="icons/registers.png" class="org.camlab.ui.eclipse.files.DumpEditor">
      <contentTypeBinding contentTypeId="org.camlab.dump"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.camlab.claims" class="org.camlab.ui.eclipse.files.Claims"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.camlab.problem" name="Lab File Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.camlab" name="Camera Lab"/>
    <wizard id="org.camlab.newLab" name="Lab File" icon="icons/lab.png" category="org.camlab"
        class="org.camlab.ui.eclipse.wizards.NewLabWizard" finalPerspective="org.camlab.perspective">
      <description>Make a lab file from one of the built-in labs.</description>
    </wizard>
    <wizard id="org.camlab.newChip" name="Chip Project" icon="icons/parts.png" category="org.camlab" project="true"
        class="org.camlab.ui.eclipse.wizards.NewChipWizard">
      <description>Make a Maven project for a front end of your own.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.camlab.launch" name="Camera Lab" modes="run" delegate="org.camlab.ui.eclipse.launch.LabLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.camlab.launch.image" configTypeID="org.camlab.launch" icon="icons/lab.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.camlab.launch.tabs" type="org.camlab.launch" class="org.camlab.ui.eclipse.launch.LabTabs"
        description="Run a lab, with a scene and with whatever is to drive it"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.camlab.launch.shortcut" label="Camera Lab" icon="icons/lab.png" modes="run" class="org.camlab.ui.eclipse.launch.LabShortcut">
      <configurationType id="org.camlab.launch"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.name" value="*.lab.toml"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.camlab.console" class="org.camlab.ui.eclipse.launch.LabConsole">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.camlab"/>
      </enablement>
    </consolePageParticipant>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.camlab" name="Camera Lab"/>
    <command id="org.camlab.run" name="Run Lab" categoryId="org.camlab" defaultHandler="org.camlab.ui.eclipse.LabHandler"
        description="Run the selected lab file, or the default lab if none is selected"/>
    <command id="org.camlab.new" name="New Lab File..." categoryId="org.camlab" defaultHandler="org.camlab.ui.eclipse.LabHandler"/>
    <command id="org.camlab.new.chip" name="New Chip Project..." categoryId="org.camlab" defaultHandler="org.camlab.ui.eclipse.LabHandler"/>
    <command id="org.camlab.pause" name="Pause or Resume Lab" categoryId="org.camlab" defaultHandler="org.camlab.ui.eclipse.LabHandler"/>
    <command id="org.camlab.step" name="Step One Field" categoryId="org.camlab" defaultHandler="org.camlab.ui.eclipse.LabHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.camlab.run" icon="icons/run.png"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.camlab.run" sequence="M2+M3+F11" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.camlab.actions" label="Camera Lab"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.camlab.shown">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.camlab.actions"/></iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.camlab.menu" label="Lab" mnemonic="L">
        <visibleWhen><reference definitionId="org.camlab.shown"/></visibleWhen>
        <command commandId="org.camlab.new" mnemonic="N" icon="icons/lab.png"/>
        <command commandId="org.camlab.new.chip" mnemonic="C" icon="icons/parts.png"/>
        <command commandId="org.camlab.run" mnemonic="R"/>
        <command commandId="org.camlab.pause" mnemonic="P"/>
        <command commandId="org.camlab.step" mnemonic="S"/>
        <separator name="labs" visible="true"/>
        <dynamic id="org.camlab.labs" class="org.camlab.ui.eclipse.launch.LabsMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.camlab.toolbar">
        <command commandId="org.camlab.run">
          <visibleWhen><reference definitionId="org.camlab.shown"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.camlab.run">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.name" value="*.lab.toml"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#LabEditorContext?after=additions">
      <command commandId="org.camlab.run"/>
    </menuContribution>
  </extension>
</plugin>
