package com.example.words

external fun words(text: String): List<String>

object Plurals {
    @JvmStatic external fun category(count: Int, language: String): String
}

class Speaker(val language: String) {
    external fun daysAgo(days: Int?): String
}

suspend fun main() {
    System.loadLibrary("words")
    println(words("Kotlin isn't Java, is it?"))
    println(listOf(1, 2, 5).map { Plurals.category(it, "pl") })
    println(listOf(1, null).map(Speaker("de")::daysAgo))
    showCoroutines()
}
