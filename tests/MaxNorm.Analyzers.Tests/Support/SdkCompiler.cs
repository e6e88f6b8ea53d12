using System.Diagnostics;
using System.Reflection;
using MaxNorm.Generators;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Runs the analyzers in the SDK's own compiler, for syntax that is newer than the Roslyn of these tests.</summary>
internal static class SdkCompiler
{
    /// <summary>The lines of the compiler's output, one for each diagnostic. MXN201 is raised to a warning so that it shows.</summary>
    public static async Task<string[]> Diagnose(string source, params string[] options)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            await File.WriteAllTextAsync(Path.Combine(folder.FullName, "Example.cs"), Compilations.Usings + source);
            await File.WriteAllTextAsync(Path.Combine(folder.FullName, "rules.globalconfig"), "is_global = true\ndotnet_diagnostic.MXN201.severity = warning");
            string[] arguments =
            [
                typeof(SdkCompiler).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == nameof(SdkCompiler)).Value!,
                "-nologo", "-target:library", "-langversion:latest", "-analyzerconfig:rules.globalconfig", "Example.cs",
                $"-analyzer:{typeof(LabelerGenerator).Assembly.Location}",
                .. options,
                .. Compilations.References.Select(reference => $"-reference:{reference.Display}"),
            ];
            string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
            using var compiler = Process.Start(new ProcessStartInfo(host, arguments) { WorkingDirectory = folder.FullName, RedirectStandardOutput = true })!;
            string output = await compiler.StandardOutput.ReadToEndAsync();
            await compiler.WaitForExitAsync();
            Assert.True(compiler.ExitCode == 0, output);
            return output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
