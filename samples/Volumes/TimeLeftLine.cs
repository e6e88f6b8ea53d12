using System.Diagnostics;

namespace MaxNorm.Samples.Volumes;

/// <summary>Shows how far a solve has come, and the time left at the pace of this run.</summary>
/// <param name="shareAtStart">What earlier runs did, which says nothing of the pace.</param>
/// <param name="writer">Where to show it.</param>
/// <param name="redraw">Whether to keep to one line, as suits a terminal. A log gets a line for each percent.</param>
internal sealed class TimeLeftLine(double shareAtStart, TextWriter writer, bool redraw) : IProgress<double>, IDisposable
{
    private const int Width = 50;

    private readonly long start = Stopwatch.GetTimestamp();
    private double reported;
    private int shownPercent = -1;

    public static string Describe(double share, double shareAtStart, TimeSpan elapsed)
    {
        string line = $"Solving... {(int)(100 * share)} %";

        // The first few steps are too few to judge by.
        if (share - shareAtStart < 0.001 || share >= 1) return line;

        double seconds = elapsed.TotalSeconds * (1 - share) / (share - shareAtStart);
        string left = seconds switch
        {
            < 100 => $"{Math.Ceiling(seconds)} s",
            < 100 * 60 => $"{seconds / 60:0} min",
            _ => $"{seconds / 3600:0.0} h",
        };
        return $"{line}, about {left} left";
    }

    public void Report(double value) => Volatile.Write(ref reported, value);

    public void Show()
    {
        double share = Math.Max(shareAtStart, Volatile.Read(ref reported));
        string line = Describe(share, shareAtStart, Stopwatch.GetElapsedTime(start));
        int percent = (int)(100 * share);
        if (redraw) writer.Write($"{line,-Width}\r");
        else if (percent != shownPercent) writer.WriteLine(line);
        shownPercent = percent;
    }

    public void Dispose()
    {
        if (redraw && shownPercent >= 0) writer.Write($"{"",Width}\r");
    }
}
