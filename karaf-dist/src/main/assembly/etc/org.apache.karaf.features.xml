<?xml version="1.0" encoding="UTF-8"?>
<featuresProcessing xmlns="http://karaf.apache.org/xmlns/features-processing/v1.0.0">
  <blacklistedBundles>
    <!--
      AAA 0.19.5 lists this bundle, which does not work here; Pax Logging has the same packages. A later
      feature:install can wire the login to it, and RESTCONF then refuses every password, even after a restart.
    -->
    <bundle>mvn:commons-logging/commons-logging/1.3.1</bundle>
  </blacklistedBundles>
</featuresProcessing>
