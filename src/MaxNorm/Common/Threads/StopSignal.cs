using System.Runtime.CompilerServices;

namespace MaxNorm.Common;

/// <summary>Tells a thread to stop, because the solve is cancelled or has failed on another thread.</summary>
internal readonly struct StopSignal(HelperThreads? helpers, CancellationToken cancellation)
{
    /// <summary>
    /// Throws <see cref="OperationCanceledException"/> if the thread should stop. After a failure on another thread the
    /// caller never sees that, since <see cref="HelperThreads"/> passes on only the first exception.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void ThrowIfSet()
    {
        if (cancellation.IsCancellationRequested || helpers is { HasFailed: true }) Throw();
    }

    private void Throw() => throw new OperationCanceledException(cancellation);
}
