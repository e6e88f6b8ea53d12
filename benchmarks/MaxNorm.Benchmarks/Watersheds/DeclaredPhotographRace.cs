using System.Runtime.InteropServices;
using OpenCvSharp;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>Declared labelers against OpenCV on a photograph, grey and in colour, with and without even ties, on one thread.</summary>
internal static class DeclaredPhotographRace
{
    public static void PrintHeading() =>
        Console.WriteLine("| Photograph | OpenCV | Term order | Even ties | Lead | Lead with even ties |\n|---|--:|--:|--:|--:|--:|");

    /// <summary>Times a square picture of three 8-bit channels, which has no gaps between its rows.</summary>
    public static void PrintRows(Mat image)
    {
        var size = new GridSize(image.Width, image.Height);
        int[] markers = MarkedScene.PlaceMarkers(size), labels = new int[markers.Length];
        using GridWorkspace plain = GrayCut.CreateWorkspace(size), even = EvenGrayCut.CreateWorkspace(size);

        // OpenCV takes only colour pictures, so it gets the grey in all three channels.
        using Mat grayMatrix = image.CvtColor(ColorConversionCodes.BGR2GRAY);
        using Mat grayAsColor = grayMatrix.CvtColor(ColorConversionCodes.GRAY2BGR);
        byte[] gray = new byte[markers.Length], colors = new byte[3 * markers.Length];
        Marshal.Copy(grayMatrix.Data, gray, 0, gray.Length);
        Marshal.Copy(image.Data, colors, 0, colors.Length);
        Row(
            "Grey",
            grayAsColor,
            () => new GrayCut(gray, markers).Solve(plain, labels),
            () => new EvenGrayCut(gray, markers).Solve(even, labels));
        Row(
            "Colour",
            image,
            () => new ColorCut(colors, markers).Solve(plain, labels),
            () => new EvenColorCut(colors, markers).Solve(even, labels));

        void Row(string name, Mat picture, Action inTermOrder, Action withEvenTies)
        {
            using Mat seeds = Mat.FromPixelData(size.Height, size.Width, MatType.CV_32SC1, markers), regions = new();
            void ByOpenCv()
            {
                seeds.CopyTo(regions);
                Cv2.Watershed(picture, regions);
            }

            double[] times = [.. Race.Medians([ByOpenCv, inTermOrder, withEvenTies]).Select(time => time!.Value / size.CellCount)];
            (double peer, double ordered, double shared) = (times[0], times[1], times[2]);
            Console.WriteLine(FormattableString.Invariant(
                $"| {name}, {size.Width}² | {peer:G3} | {ordered:G3} | {shared:G3} | {peer / ordered:F2} | {peer / shared:F2} |"));
        }
    }
}
