using OpenCvSharp;

namespace MaxNorm.Imaging.Tests;

/// <summary>A test that is skipped where OpenCV's native library does not load.</summary>
internal sealed class OpenCvFactAttribute : FactAttribute
{
    public OpenCvFactAttribute()
    {
        try
        {
            Cv2.GetVersionString();
        }
        catch (Exception failure) when (failure is TypeInitializationException or DllNotFoundException or OpenCvSharpException)
        {
            Skip = "OpenCV's native library did not load. It comes for Linux on x64, and needs GTK 3.";
        }
    }
}
