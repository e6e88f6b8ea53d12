using OpenCvSharp;

namespace MaxNorm.Imaging.Tests;

/// <summary>The code of docs/interop.md for OpenCvSharp.</summary>
internal static partial class OpenCvExamples
{
    /// <summary>Takes the place of Cv2.Watershed(image, markers).</summary>
    public static void Segment(Mat image, Mat markers)
    {
        Watershed.OfImage(View(image), View(markers), labels: View(markers));
        GC.KeepAlive(image);
        GC.KeepAlive(markers);
    }

    public static ImageView View(Mat mat)
    {
        var size = new GridSize(mat.Width, mat.Height);
        return mat.Depth() switch
        {
            MatType.CV_8U => ImageView.FromPointer<byte>(mat.Data, size, mat.Channels(), mat.Step()),
            MatType.CV_16U => ImageView.FromPointer<ushort>(mat.Data, size, mat.Channels(), mat.Step()),
            MatType.CV_32S => ImageView.FromPointer<int>(mat.Data, size, mat.Channels(), mat.Step()),
            MatType.CV_32F => ImageView.FromPointer<float>(mat.Data, size, mat.Channels(), mat.Step()),
            _ => throw new ArgumentException($"Convert the {mat.Type()} matrix first.", nameof(mat)),
        };
    }

    /// <summary>Gives 255 for the object that is at the image's centre and does not reach its border.</summary>
    public static Mat CutOut(Mat image)
    {
        var size = new GridSize(image.Width, image.Height);
        ushort[] right = new ushort[size.CellCount], down = new ushort[size.CellCount];
        CutCosts.OfImage(View(image), offset: (1, 0, 0), right);
        CutCosts.OfImage(View(image), offset: (0, 1, 0), down);
        GC.KeepAlive(image);

        var labels = new Mat(size.Height, size.Width, MatType.CV_8UC1);
        new CentralObject(size, right, down).Solve(size, labels.AsSpan<byte>());
        return labels;
    }

    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class CentralObject(GridSize size, ushort[] right, ushort[] down)
    {
        [Seed]
        private byte? Sure(Cell p) =>
            p.X == 0 || p.Y == 0 || p.X == size.Width - 1 || p.Y == size.Height - 1 ? 0
            : p.X == size.Width / 2 && p.Y == size.Height / 2 ? 255
            : null;

        [Pairwise]
        private int Cut(Cell p, Cell q, bool differ) => differ ? (p.Y == q.Y ? right : down)[p.Index] : 0;
    }
}
