namespace MaxNorm.Common;

/// <summary>Passes on estimates of the share done, but only those that have risen enough to be seen.</summary>
internal struct RisingProgress(IProgress<double>? listener)
{
    private const double SmallestStep = 0.005;

    private double reported = -1;

    public readonly bool IsWanted => listener is not null;

    public void Report(double done)
    {
        if (done < reported + SmallestStep) return;
        reported = done;
        listener?.Report(done);
    }

    public readonly void Finish() => listener?.Report(1);
}
