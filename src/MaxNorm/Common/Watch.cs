using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Tells a thread to stop, because the solve is cancelled or has failed on another thread.</summary>
internal readonly struct Watch(Crew? crew, CancellationToken cancellation)
{
    /// <summary>Throws if the thread should stop. The crew keeps only the first failure, which is the real one.</summary>
    [MethodImpl(Compile.Inline)]
    public void Poll()
    {
        if (cancellation.IsCancellationRequested || crew is { HasFailed: true }) Stop();
    }

    private void Stop() => throw new OperationCanceledException(cancellation);
}
