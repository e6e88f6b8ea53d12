using System.Diagnostics;

namespace MaxNorm.Orleans.Callers;

/// <summary>Keeps the time since a worker last answered, and gives up when that is too long. Any thread may tell it.</summary>
internal sealed class Silence(TimeSpan longest)
{
    private long start = Stopwatch.GetTimestamp();
    private volatile Exception? lastFailure;

    public bool IsTooLong => Stopwatch.GetElapsedTime(Volatile.Read(ref start)) > longest;

    public void Restart() => Volatile.Write(ref start, Stopwatch.GetTimestamp());

    public void NoteFailedCall(Exception failure) => lastFailure = failure;

    public TimeoutException GiveUp(string note) =>
        new($"No worker has taken or reported on a step for {longest.TotalSeconds:0.#} s.{note}", lastFailure);
}
