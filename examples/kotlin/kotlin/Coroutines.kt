package com.example.words

import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.take
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.withTimeoutOrNull

external suspend fun spell(word: String, millis: Int): String

external fun countdown(from: Int): Flow<String>

external suspend fun nextCancelled(): String

suspend fun showCoroutines() {
    println(spell("tea", 10))
    println(withTimeoutOrNull(50) { spell("coffee", 60_000) } ?: nextCancelled())
    println(countdown(1000).take(2).toList())
    println(nextCancelled())
}
