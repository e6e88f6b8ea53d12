using OpenCvSharp;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>OpenCV's watershed, which takes only colour pictures. Making one from the grey is not timed.</summary>
internal sealed class OpenCvWatershed : IDisposable
{
    private readonly Mat colors = new();
    private readonly Mat regions = new();
    private readonly Mat markers;

    private OpenCvWatershed(MarkedScene scene)
    {
        using Mat gray = Mat.FromPixelData(scene.Size.Height, scene.Size.Width, MatType.CV_8UC1, scene.Gray);
        Cv2.CvtColor(gray, colors, ColorConversionCodes.GRAY2BGR);
        markers = Mat.FromPixelData(scene.Size.Height, scene.Size.Width, MatType.CV_32SC1, scene.Markers);
    }

    /// <summary>The watershed for a scene, or null for a volume, and with a notice where the native library does not load.</summary>
    public static OpenCvWatershed? For(MarkedScene scene)
    {
        try
        {
            return scene.Size.Depth == 1 ? new OpenCvWatershed(scene) : null;
        }
        catch (Exception failure) when (failure is TypeInitializationException or DllNotFoundException or OpenCvSharpException)
        {
            Console.Error.WriteLine("OpenCV is skipped: its native library did not load. It comes for Linux on x64, and needs GTK 3.");
            return null;
        }
    }

    public void Solve()
    {
        markers.CopyTo(regions);
        Cv2.Watershed(colors, regions);
    }

    public void Dispose()
    {
        colors.Dispose();
        regions.Dispose();
        markers.Dispose();
    }
}
