namespace MaxNorm.Samples.Scribble.BrowserTests;

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = string.IsNullOrEmpty(Browser) ? "It needs a browser: run .ci/browser, or set SCRIBBLE_BROWSER to Chromium's path." : null;

    public static string? Browser => Environment.GetEnvironmentVariable("SCRIBBLE_BROWSER");
}
