<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006" xmlns:xlink="http://www.w3.org/1999/xlink"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:l="http://libreoffice.org/extensions/description/2011">
  <!-- A copy with this identifier is replaced by the next that is installed. -->
  <identifier value="org.pafkit.addin"/>
  <version value="${project.version}"/>
  <dependencies>
    <l:LibreOffice-minimal-version value="7.4" d:name="LibreOffice 7.4"/>
  </dependencies>
  <display-name>
    <name lang="en">pafkit</name>
  </display-name>
  <icon>
    <default xlink:href="icon.png"/>
  </icon>
  <extension-description>
    <src lang="en-US" xlink:href="description-en-US.txt"/>
    <src lang="zh-CN" xlink:href="description-zh-CN.txt"/>
    <src lang="zh-TW" xlink:href="description-zh-TW.txt"/>
  </extension-description>
</description>
