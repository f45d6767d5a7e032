<#-- The build makes THIRD-PARTY.txt from this template and the dependencies' POMs. -->
Third-party software
====================

The folder lib holds these jars of other projects, unchanged. Each is under its own licence. This file says nothing about
bitsift's own jars, whose names begin with "bitsift-".

The folder third-party holds the licence texts and notices that come in those jars. The Apache License 2.0 is in
third-party/commons-math3, and the MIT licence of JOpt Simple is in third-party/jmh-core/THIRD-PARTY.

The source of each jar is on Maven Central, under the name given as its source below. This command fetches one:

  mvn dependency:copy -DoutputDirectory=. -Dartifact=NAME
<#list dependencyMap as entry>
<#assign jar = entry.getKey()>

lib/${jar.artifactId}-${jar.version}.jar
  Project: ${jar.name}
<#list jar.licenses as licence>
  Licence: ${licence.name}<#if licence.url??> <${licence.url}></#if>
</#list>
  Source:  ${jar.groupId}:${jar.artifactId}:${jar.version}:jar:sources
</#list>
