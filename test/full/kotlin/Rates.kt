import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

data class Rate(val currency: String, val cents: Long)

interface Rates {
    suspend fun rate(currency: String): Rate?

    suspend fun forget(currency: String)

    fun history(): Flow<Rate?>
}

object Bank {
    val cancelled = CompletableDeferred<String>()

    @JvmStatic suspend fun slowly(millis: Int): Rate {
        try {
            delay(millis.toLong())
        } catch (e: CancellationException) {
            cancelled.complete("Kotlin's delay was cancelled")
            throw e
        }
        return Rate("EUR", 100)
    }

    @JvmStatic suspend fun atOnce(): Int = 1

    @JvmStatic suspend fun failing(): Unit = throw IllegalStateException("closed").also { yield() }

    @JvmStatic fun numbers(): Flow<Int?> = flowOf(1, null, 3)

    @JvmStatic fun each(action: (String) -> Unit) = action("each")

    @JvmStatic suspend fun twice(action: suspend (Int) -> Int): Int = action(action(1))
}

external suspend fun callKotlin(): String

external suspend fun waitInKotlin()

fun main() = runBlocking {
    System.loadLibrary("rates")
    val rates = dev.tsjni.TsJni.create(Rates::class.java)
    println(listOf(rates.rate("EUR"), rates.rate("none"), rates.forget("EUR")))
    println(runCatching { rates.rate("bad") }.exceptionOrNull()?.message)
    println(rates.history().toList())
    // They all wait at once on this one thread, and go on there.
    val thread = Thread.currentThread()
    println((1..200).map { async { rates.rate("all").let { Thread.currentThread() == thread } } }.awaitAll().distinct())
    println(callKotlin())
    println(withTimeoutOrNull(300) { waitInKotlin() } ?: Bank.cancelled.await())
}
