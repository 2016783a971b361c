import { VERSION } from "../../../../core/src/02-installation/version";
import { REPOSITORY } from "./vendor";

/** `name` has only letters, digits and "-". */
export function gradleFiles(name: string): Record<string, string> {
  const settings = `pluginManagement {
    repositories {
        maven { url = new File(settingsDir, '${REPOSITORY}').toURI() }
        gradlePluginPortal()
    }
}

rootProject.name = '${name}'
`;
  const build = `plugins {
    id 'java'
    id 'dev.tsjni' version '${VERSION}'
}

repositories {
    maven { url = uri('${REPOSITORY}') }
    mavenCentral()
}

dependencies {
    implementation 'dev.tsjni:tsjni-loader:${VERSION}'
}

compileJava {
    options.encoding = 'UTF-8'
    options.compilerArgs << '-parameters'
}

jar {
    manifest.attributes('Main-Class': 'com.example.Greeter', 'Enable-Native-Access': 'ALL-UNNAMED')
    duplicatesStrategy = 'exclude'
    from { configurations.runtimeClasspath.collect { zipTree(it) } }
}
`;
  return { "settings.gradle": settings, "build.gradle": build };
}
