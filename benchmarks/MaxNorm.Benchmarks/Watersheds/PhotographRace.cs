using MaxNorm.Imaging;
using OpenCvSharp;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>
/// From a user's 8-bit colour photograph to labels, by <see cref="Watershed.OfImage"/> and by OpenCV. Both get the same matrices,
/// and both times include the gradient and all the memory that a call allocates.
/// </summary>
internal static class PhotographRace
{
    public static int Run(string path)
    {
        try
        {
            using Mat photograph = Cv2.ImRead(path, ImreadModes.Color);
            if (photograph.Empty())
            {
                Console.Error.WriteLine($"Cannot read '{path}' as a picture.");
                return 1;
            }

            Console.WriteLine("Nanoseconds a cell.");
            Console.WriteLine($"| Size | OpenCV | One thread | {Environment.ProcessorCount} threads | Lead on one thread |");
            Console.WriteLine("|---|--:|--:|--:|--:|");
            Row(photograph, side: 1024);
            Row(photograph, side: 4096);

            Console.WriteLine();
            DeclaredPhotographRace.PrintHeading();
            foreach (int side in (int[])[1024, 4096])
            {
                using Mat image = Mirror(photograph, side);
                DeclaredPhotographRace.PrintRows(image);
            }

            return 0;
        }
        catch (Exception failure) when (failure is TypeInitializationException or DllNotFoundException)
        {
            Console.Error.WriteLine("OpenCV's native library did not load. It comes for Linux on x64, and needs GTK 3.");
            return 1;
        }
    }

    private static void Row(Mat photograph, int side)
    {
        var size = new GridSize(side, side);
        using Mat image = Mirror(photograph, side), labels = new();
        using Mat markers = Mat.FromPixelData(side, side, MatType.CV_32SC1, MarkedScene.PlaceMarkers(size));
        void ByOpenCv()
        {
            markers.CopyTo(labels);
            Cv2.Watershed(image, labels);
        }

        void ByMaxNorm(int threads)
        {
            markers.CopyTo(labels);
            var colors = ImageView.FromPointer<byte>(image.Data, size, channels: 3, image.Step());
            var numbers = ImageView.FromPointer<int>(labels.Data, size);
            Watershed.OfImage(colors, numbers, numbers, options: new ImagingOptions { Threads = threads });
        }

        Action[] rivals = [ByOpenCv, () => ByMaxNorm(1), () => ByMaxNorm(Environment.ProcessorCount)];
        double[] times = [.. Race.Medians(rivals).Select(time => time!.Value / size.CellCount)];
        double lead = times[0] / times[1];
        Console.WriteLine(
            FormattableString.Invariant($"| {side}² | {times[0]:G3} | {times[1]:G3} | {times[2]:G3} | {lead:F2} |"));
    }

    // Scaling would change the grain, so a large photograph is cut and a small one is continued by its mirror images.
    private static Mat Mirror(Mat photograph, int side)
    {
        using var part = new Mat(photograph, new Rect(0, 0, Math.Min(side, photograph.Width), Math.Min(side, photograph.Height)));
        var image = new Mat();
        Cv2.CopyMakeBorder(part, image, 0, side - part.Height, 0, side - part.Width, BorderTypes.Reflect | BorderTypes.Isolated);
        return image;
    }
}
