<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>gadgets-with-xtext</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <description>Checks .mwt files, and generates from them, with Xtext's own Maven plug-in</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.xtext</groupId>
        <artifactId>xtext-maven-plugin</artifactId>
        <version>2.42.0</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <sourceRoots>
            <sourceRoot>${project.basedir}/src/main/mwt</sourceRoot>
          </sourceRoots>
          <languages>
            <language>
              <setup>org.mwt.dsl.xtext.MwtStandaloneSetup</setup>
              <javaSupport>false</javaSupport>
              <outputConfigurations>
                <outputConfiguration>
                  <outputDirectory>target/mwt</outputDirectory>
                </outputConfiguration>
              </outputConfigurations>
            </language>
          </languages>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>org.mwt</groupId>
            <artifactId>org.mwt.dsl</artifactId>
            <version>0.1.0</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
