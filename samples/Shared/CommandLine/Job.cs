using System.Diagnostics;

namespace MaxNorm.Samples;

/// <summary>One run of a sample, as steps that show progress if they take long and that stop at once on Ctrl-C.</summary>
public sealed class Job(TextWriter output, TextWriter error, CancellationToken cancellation)
{
    private const int ProgressMilliseconds = 500;

    public CancellationToken Cancellation => cancellation;

    public void Print(string line) => output.WriteLine(line);

    public void Notify(string notice) => error.WriteLine($"notice: {notice}");

    /// <summary>Runs some work that changes no file, since cancelling abandons it.</summary>
    public T Step<T>(string name, Func<T> work) => Step(name, _ => work());

    public void Step(string name, Action work) => Step(name, _ =>
    {
        work();
        return true;
    });

    public Raster Read(string path, Wanted wanted = Wanted.Picture, Selection selection = default)
    {
        List<string> notices = [];
        Raster raster = Step("Reading", () => PictureReader.Read(path, notices.Add, wanted, selection));
        notices.ForEach(Notify);
        return raster;
    }

    public DeepPicture ReadDeep(string path, Wanted wanted = Wanted.Picture, Selection selection = default)
    {
        Raster raster = Read(path, wanted, selection);
        DeepPicture picture = Step("Finding the levels", () => new DeepPicture(raster));
        string remedy = wanted == Wanted.Stack ? "leave them out with --mask" : "replace them";
        if (picture.DescribeOutliers() is { } outliers)
            Notify($"The picture has {outliers}. If such values mean no data, {remedy}.");
        if (picture.DescribeCollapse() is { } collapse)
            Notify($"The picture has {collapse}. If its extremes mean no data, {remedy}.");
        return picture;
    }

    /// <summary>Runs a step, and tells how long it took.</summary>
    public (T Result, TimeSpan Time) Timed<T>(string name, Func<IProgress<double>, T> work) => Step(name, progress =>
    {
        long start = Stopwatch.GetTimestamp();
        return (work(progress), Stopwatch.GetElapsedTime(start));
    });

    /// <summary>Runs a solver, and prints the cost and the time.</summary>
    public LabelingResult<T> Solve<T>(Func<IProgress<double>, LabelingResult<T>> solve)
    {
        (LabelingResult<T> result, TimeSpan time) = Timed("Solving", solve);
        Print($"Cost {result.Cost:0.####}, solved in {time.TotalMilliseconds:0.0} ms");
        return result;
    }

    /// <summary>The same for a labeler, whose workspace is freed as soon as it is done.</summary>
    public LabelingResult<T> Solve<T>(Func<GridWorkspace> createWorkspace, Func<GridWorkspace, IProgress<double>, LabelingResult<T>> solve) => Solve(progress =>
    {
        using GridWorkspace workspace = createWorkspace();
        return solve(workspace, progress);
    });

    /// <summary>Writes all the files that were asked for or none, and prints where they went.</summary>
    public void Write(params ReadOnlySpan<(OutputFile? File, Func<byte[]> Encode)> outputs)
    {
        List<(OutputFile File, byte[] Content)> encoded = [];
        foreach ((OutputFile? file, Func<byte[]> encode) in outputs)
        {
            if (file is not null)
                encoded.Add((file, Step($"Drawing {Path.GetFileName(file.FullPath)}", encode)));
        }

        AtomicWriter.WriteAll(encoded, cancellation);
        encoded.ForEach(written => Print($"Wrote {written.File.FullPath}"));
    }

    private T Step<T>(string name, Func<IProgress<double>, T> work)
    {
        using var progress = new ProgressLine(name, error, redraw: !Console.IsErrorRedirected);
        Task<T> task = Task.Factory.StartNew(() => work(progress), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (Task.WaitAny([task], ProgressMilliseconds, cancellation) < 0)
            progress.Show();
        return task.GetAwaiter().GetResult();
    }
}
