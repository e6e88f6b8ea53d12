using SkiaSharp;

namespace MaxNorm.Benchmarks.Scoring;

/// <summary>Scores the Segment sample on a user's photographs by intersection over union.</summary>
internal static class Scorer
{
    /// <summary>Takes the folders of the photographs, the scribbles and the truth, and then any options for Segment. Gives the exit code.</summary>
    public static int Run(string[] args)
    {
        if (args is not [var photographs, var scribbles, var truths, .. var options])
        {
            Console.Error.WriteLine("--score takes three folders: the photographs, the scribbles and the truth.");
            return 2;
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        try
        {
            (string Photograph, string Scribbles, string Truth)[] cases =
                [.. Pictures(photographs).Select(path => (path, Mate(path, scribbles), Mate(path, truths)))];
            var segment = new SegmentProgram();
            string figure = Path.Combine(scratch.FullName, "figure.png"), mask = Path.Combine(scratch.FullName, "mask.png");
            List<(double Score, double Time)> results = [];
            foreach ((string photograph, string strokes, string truth) in cases)
            {
                double time = segment.Run([photograph, "--scribbles", strokes, "--output", figure, "--mask", mask, .. options]);
                results.Add((Score(mask, truth), time));
                Console.WriteLine($"{Path.GetFileName(photograph),-24} {results[^1].Score:0.000} {time,6:0} ms");
            }

            Summarize(results);
            return 0;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Console.Error.WriteLine(failure.Message);
            return 1;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static string[] Pictures(string folder)
    {
        string[] extensions = [".png", ".jpg", ".jpeg", ".bmp", ".gif", ".webp", ".pgm", ".ppm", ".tif", ".tiff"];
        string[] pictures = [.. Directory.GetFiles(folder).Where(path => extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))];
        return pictures.Length > 0 ? [.. pictures.Order(StringComparer.Ordinal)] : throw new IOException($"There are no pictures in '{folder}'.");
    }

    // The same name, or failing that the same with an ending such as "-anno".
    private static string Mate(string photograph, string folder)
    {
        string name = Path.GetFileNameWithoutExtension(photograph);
        string[] pictures = Pictures(folder), same = [.. pictures.Where(path => Path.GetFileNameWithoutExtension(path) == name)];
        string[] mates = same.Length > 0 ? same : [.. pictures.Where(path => Path.GetFileName(path).StartsWith(name + '-', StringComparison.Ordinal))];
        return mates is [var mate] ? mate : throw new IOException($"'{folder}' has {mates.Length} pictures named {name} or {name}-..., and needs one.");
    }

    // White truth is object, black is background, and grey is left out.
    private static double Score(string maskPath, string truthPath)
    {
        using SKBitmap mask = SKBitmap.Decode(maskPath);
        using SKBitmap truth = SKBitmap.Decode(truthPath) ?? throw new IOException($"Cannot read '{truthPath}'. Save the truth as PNG.");
        if (mask.Info.Size != truth.Info.Size)
            throw new IOException($"'{truthPath}' is not the size of its photograph.");

        SKColor[] truths = truth.Pixels;
        int objects = truths.Count(color => color.Green >= 192);
        byte[] found = [.. truths.Zip(mask.Pixels).Where(pixel => pixel.Second.Green > 0).Select(pixel => pixel.First.Green)];
        return objects > 0
            ? (double)found.Count(gray => gray >= 192) / (objects + found.Count(gray => gray < 64))
            : throw new IOException($"'{truthPath}' has no white, which marks the object.");
    }

    private static void Summarize(List<(double Score, double Time)> results)
    {
        int half = results.Count / 2;
        Console.WriteLine($"Mean IoU of all {results.Count}: {results.Average(result => result.Score):0.000}");
        if (half > 0)
            Console.WriteLine($"Of the first {half}: {results[..half].Average(result => result.Score):0.000}. Of the others: {results[half..].Average(result => result.Score):0.000}");
        Console.WriteLine(
            $"Learning and solving: {results.Average(result => result.Time):0} ms on average, and {results.Max(result => result.Time):0} at most");
    }
}
