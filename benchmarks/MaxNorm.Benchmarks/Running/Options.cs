namespace MaxNorm.Benchmarks.Running;

/// <summary>This program's own options. All others go on to BenchmarkDotNet.</summary>
internal sealed record Options(Scope Scope, string? PlotFolder, string[] Remaining)
{
    public const string Usage = """
        With no options, a quick run of a few minutes.
          --full          Megapixel workloads, hazards, first solves, both experiments in full, and their plots.
          --smoke         The smallest cases once each, to see that they work.
          --plots FOLDER  Where to write the plots, such as docs/images.
        Other options go to BenchmarkDotNet, such as --filter '*Growth*'.
        Or, alone: --race for segmentation against watersheds, with threads and edits, or --huge for a 1024³ volume, which takes 10 GB.
        Or --blocks SIDE, and --even for even ties, to solve a cube in blocks within 4 GB.
        Or --photograph FILE, for MaxNorm.Imaging and declared labelers against OpenCV on your own colour photograph.
        Or score the Segment sample: --score PHOTOGRAPHS SCRIBBLES TRUTH, three folders, and then any of its options.
        """;

    /// <summary>The options, or null if they make no sense.</summary>
    public static Options? Parse(string[] args)
    {
        List<string> remaining = [.. args];
        Scope scope = remaining.Remove("--full") ? Scope.Full : remaining.Remove("--smoke") ? Scope.Smoke : Scope.Quick;
        string? folder = scope == Scope.Full ? "BenchmarkDotNet.Artifacts" : null;
        if (remaining.IndexOf("--plots") is >= 0 and int place)
        {
            folder = remaining.ElementAtOrDefault(place + 1);
            if (folder is null or "" or ['-', ..])
                return null;

            remaining.RemoveRange(place, 2);
        }

        // Without a filter, BenchmarkDotNet would stop to ask.
        if (!remaining.Exists(argument => argument == "-f" || argument.StartsWith("--filter", StringComparison.Ordinal)))
            remaining.AddRange(["--filter", "*"]);

        return new Options(scope, folder, [.. remaining]);
    }
}
