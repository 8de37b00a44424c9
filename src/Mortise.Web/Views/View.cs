using System.Security.Claims;
using RazorSlices;

namespace Mortise.Web;

/// <summary>The base of every .cshtml file that names no other.</summary>
/// <typeparam name="TModel">What <c>@model</c> names; <c>object</c> in a view without one.</typeparam>
public abstract class View<TModel> : RazorSlice<TModel>
{
    /// <summary>The page that this view is part of: its title, layout, head and foot.</summary>
    protected PageFrame Page => PageFrame.Of(HttpContext);

    /// <summary>The antiforgery field, and the values and errors of the form that was just posted.</summary>
    protected FormState Form => Page.Form;

    /// <summary>Links to actions, such as <c>Links.Book.Get(id)</c>.</summary>
    protected Links Links => Links.For(Page.Context);

    /// <summary>Who asked for the page.</summary>
    protected ClaimsPrincipal User => Page.Context.User;

    /// <summary>The values that the server keeps for this browser.</summary>
    protected Session Session => Session.Of(Page.Context);

    /// <summary>Session values that are read once.</summary>
    protected Flash Flash => Session.Flash;

    /// <summary>The address of a file in a <c>wwwroot</c> folder, with a version that lets browsers keep it until it changes.</summary>
    /// <param name="path">Its path below <c>wwwroot</c>, such as <c>css/site.css</c>.</param>
    protected string Asset(string path) => StaticFiles.AddressOf(Page.Context, path);
}
