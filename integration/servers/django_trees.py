"""Serves 230 trees with each of the three paginations of Django REST framework, and prints its address."""

import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["rest_framework"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": [], "UNAUTHENTICATED_USER": None, "PAGE_SIZE": 40},
)
django.setup()

# These read the settings as they are imported.
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path
from rest_framework import filters, generics, pagination, serializers


class Tree(models.Model):
    id = models.AutoField(primary_key=True)
    height = models.IntegerField()
    kind = models.TextField()

    class Meta:
        app_label = "park"


class TreeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Tree
        fields = "__all__"


class Trees(generics.ListAPIView):
    queryset = Tree.objects.all()
    serializer_class = TreeSerializer
    filter_backends = [filters.SearchFilter, filters.OrderingFilter]
    search_fields = ["kind"]
    ordering = ["id"]

    @property
    def default_response_headers(self):
        return {**super().default_response_headers, "Access-Control-Allow-Origin": "*"}


urlpatterns = [
    path("numbers", Trees.as_view(pagination_class=pagination.PageNumberPagination)),
    path("offsets", Trees.as_view(pagination_class=pagination.LimitOffsetPagination)),
    path("cursors", Trees.as_view(pagination_class=pagination.CursorPagination)),
]


class Server(ThreadingMixIn, WSGIServer):
    """A browser opens connections that it does not use, and one of those would hold up a single thread."""

    daemon_threads = True


with connection.schema_editor() as editor:
    editor.create_model(Tree)
Tree.objects.bulk_create(Tree(id=id, height=id, kind="elm" if id % 3 else "oak") for id in range(1, 231))

server = make_server("127.0.0.1", 0, get_wsgi_application(), Server)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
