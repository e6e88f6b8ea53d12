namespace MaxNorm.Imaging.Tests;

public class ProgressTests
{
    private static readonly GridSize Size = new(300, 140);

    private readonly byte[] image;
    private readonly int[] markers;

    public ProgressTests()
    {
        var random = new Random(6);
        (image, markers) = (Size.Fill(_ => (byte)random.Next(9)), random.Markers(Size, oneIn: 500));
    }

    public static TheoryData<string, int> Calls => new()
    {
        { "image", 1 },
        { "image", 3 },
        { "relief", 1 },
        { "objects", 1 },
        { "objects", 3 },
        { "peaks", 1 },
    };

    [Theory]
    [MemberData(nameof(Calls))]
    public void ProgressRisesToOneOnTheCallingThread(string call, int threads)
    {
        List<(double Share, int Thread)> reports = [];
        Run(call, threads, [.. markers], share => reports.Add((share, Environment.CurrentManagedThreadId)), default);

        Assert.Equal(reports.Order(), reports);
        Assert.InRange(reports[0].Share, 0, 0.9);
        Assert.Equal(1, reports[^1].Share);
        Assert.All(reports, report => Assert.Equal(Environment.CurrentManagedThreadId, report.Thread));
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void CancellingOrFailingAtAnyStageLeavesTheLabelsUntouched(string call, int threads)
    {
        foreach (double stop in (double[])[0, 0.3, 1])
        {
            int[] labels = [.. markers];
            void Fail(double share) => _ = share < stop ? 0 : throw new TimeoutException();
            Assert.Throws<TimeoutException>(() => Run(call, threads, labels, Fail, default));
            Assert.Equal(markers, labels);
        }

        using var source = new CancellationTokenSource();
        int[] kept = [.. markers];
        Assert.ThrowsAny<OperationCanceledException>(() => Run(call, threads, kept, _ => source.Cancel(), source.Token));
        Assert.Equal(markers, kept);
    }

    private void Run(string call, int threads, int[] labels, Action<double> hear, CancellationToken cancellation)
    {
        var view = new ImageView(image, Size);
        var options = new ImagingOptions { Threads = threads, Progress = new Listener(hear) };
        if (call == "image") Watershed.OfImage(view, labels, labels, options: options, cancellation: cancellation);
        else if (call == "relief") Watershed.OfRelief(view, labels, labels, options: options, cancellation: cancellation);
        else if (call == "objects") Watershed.SplitObjects(view, labels, options: options, cancellation: cancellation);
        else Peaks.Mark(view, labels, leastDrop: 1, options: options, cancellation: cancellation);
    }
}
