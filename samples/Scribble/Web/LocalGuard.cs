using Microsoft.AspNetCore.Http;

namespace MaxNorm.Samples.Scribble;

/// <summary>Keeps other sites out. Listening on loopback is not enough, as any page in the user's browser can send requests there.</summary>
internal static class LocalGuard
{
    public static Task Check(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        return IsLocalHost(context.Request) && IsOwnPage(context.Request)
            ? next(context)
            : Results.Text("Scribble answers only its own page, on this computer.", statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context);
    }

    // A site can point its own name at 127.0.0.1, and is then its own origin.
    private static bool IsLocalHost(HttpRequest request) => request.Host.Host.ToLowerInvariant() is "127.0.0.1" or "localhost";

    // A browser names no origin when it fetches a picture or a script, but it does say whether the site is another. A link to the page is welcome.
    private static bool IsOwnPage(HttpRequest request) =>
        request.Headers.Origin.All(origin => string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase))
        && (request.Path == "/" || request.Headers["Sec-Fetch-Site"].All(site => site is "same-origin" or "none"));
}
