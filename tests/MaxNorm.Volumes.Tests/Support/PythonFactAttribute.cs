using System.ComponentModel;
using System.Diagnostics;

namespace MaxNorm.Volumes.Tests;

/// <summary>A test that needs Python with zarr: the one that ZARR_PYTHON names, or else Debian's with python3-zarr.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class PythonFactAttribute : FactAttribute
{
    private static readonly Lazy<string?> Found = new(FindZarrVersion);

    public PythonFactAttribute()
    {
        if (ZarrVersion is null) Skip = "There is no Python with zarr. Install python3-zarr, or set ZARR_PYTHON.";
    }

    public static string? ZarrVersion => Found.Value;

    /// <summary>Gives what it prints.</summary>
    public static string Run(params string[] args)
    {
        string python = Environment.GetEnvironmentVariable("ZARR_PYTHON") ?? "/usr/bin/python3";
        var start = new ProcessStartInfo(python, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? printed.Trim() : throw new InvalidOperationException(errors.Result);
    }

    private static string? FindZarrVersion()
    {
        try
        {
            return Run("-c", "import zarr; print(zarr.__version__)");
        }
        catch (Exception failure) when (failure is Win32Exception or InvalidOperationException)
        {
            return null;
        }
    }
}
