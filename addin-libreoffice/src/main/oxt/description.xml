<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="org.pafkit.addin"/>
  <version value="${project.version}"/>
  <display-name>
    <name lang="en">pafkit</name>
  </display-name>
</description>
