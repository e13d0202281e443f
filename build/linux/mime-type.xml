<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-echobound-project">
    <comment>Echobound project</comment>
    <sub-class-of type="application/json"/>
    <icon name="echobound-desktop"/>
    <glob pattern="*.echobound"/>
  </mime-type>
</mime-info>
